"""The program's and the rule files' texts in the report's language. `ReportContext` extends it."""

from triboreport.common.wording import Text, say, template, translate
from triboreport.report.document import Inline, Inlines
from triboreport.report.inlines import filled


def _full_key(key: str) -> str:
    return key if "." in key else f"report.{key}"


class Translator:
    def __init__(self, language: str) -> None:
        self.language = language

    def say(self, key: str, /, **parameters: object) -> str:
        """Return a text of templates/wording/report.yaml, or of the file that the key names."""
        return say(_full_key(key), self.language, **parameters)

    def phrase(self, key: str, /, **parts: Inlines) -> list[Inline]:
        """Return what `say` does, for a sentence with numbers or symbols in it."""
        return filled(template(_full_key(key), self.language), parts.__getitem__)

    def translate(self, text: Text) -> str:
        """Return a rule file's text as it is written."""
        return translate(text, self.language)

    def text(self, text: Text) -> list[Inline]:
        """Return a rule file's text with its `$symbols$` typeset."""
        return filled(self.translate(text), lambda name: [f"{{{name}}}"])
