// Keeps each work in the browser's own database, where it outlives the page and the server.
const STORE = "works";

const database = new Promise((resolve, reject) => {
  const opening = indexedDB.open("triboreport", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "id" });
  opening.onsuccess = () => resolve(opening.result);
  opening.onerror = () => reject(opening.error);
});

async function transact(mode, act) {
  const transaction = (await database).transaction(STORE, mode);
  const request = act(transaction.objectStore(STORE));
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export const storeWork = (work) => transact("readwrite", (store) => store.put(work));

export const removeWork = (id) => transact("readwrite", (store) => store.delete(id));

export const storedWork = (id) => transact("readonly", (store) => store.get(id)).catch(() => null);

// The newest first.
export async function storedWorks() {
  const works = await transact("readonly", (store) => store.getAll()).catch(() => []);
  return works.sort((one, other) => other.changed - one.changed);
}
