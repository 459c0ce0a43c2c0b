Dear Princess Celestia: An old letter.
Today I learned:
    Did you knwo Rarity likes 1?
    Rarity is 2.
    Rarity got many more.
    I said 1, 2.
    I said "it's 'and' it's".
    When 1 is nothing and 2 is nothing or 3 is nothing:
        On the last page of Diary I wrote 1.
    That's what I did.
Your faithful student, Spike.
