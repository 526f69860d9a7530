"""What every other package uses: errors, files, wording, and where the shipped folders lie."""
