Dear Princess Celestia: Maps.
Today I learned:
    On the first page of Atlas I read about Rarity.
Your faithful student, Spike.
P.S. a real postscript.
Psst, I said "quietly".
