Dear Princess Celestia: An old letter.
Today I learned:
    I enchanted Rarity with java lang math.
    I asked Rarity about 2 when they sqrt.
Your faithful student, Spike.
