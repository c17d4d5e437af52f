"""What every other folder uses: text for people, remarks, and safe files, names and archives."""
