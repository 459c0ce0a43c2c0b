Dear Princess Celestia: An old letter.
Today I learned:
    Did you know Applejack likes 1?
    I said Aplejack.
Your faithful student, Spike.
