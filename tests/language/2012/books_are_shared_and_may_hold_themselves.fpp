Dear Princess Celestia: An old letter.
Today I learned:
    The word did the letters of "añb".
    Did you know the twin is the word?
    On the 5th page of the book twin I scribbled what I knew about 9.
    On the twelfth page of the word I read about the blank.
    The head did the first of the word.
    The star did the character by code of 42.
    I said the word, the blank, the head and the star.
    On the first page of the word I wrote the twin.
    I said the word.
Your faithful student, Spike.
