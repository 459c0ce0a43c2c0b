Dear Princess Celestia: An old letter.
Today I learned:
    Did you know the pair is 1 and harmony?
    I quickly sang: "['the pair']'tabulation''quote''only 5''quote''new line'".
    I wrote that "It's all text".
    I said, the sum and nothing.
Your faithful student, Spike.
