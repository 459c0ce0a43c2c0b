Remember when I wrote in "imported.fpp".
Dear Princess Celestia: Importer.
Your faithful student, Twilight Sparkle.
