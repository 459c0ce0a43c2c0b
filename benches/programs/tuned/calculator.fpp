Dear Princess Celestia: Abacus.

(Works out a sum such as "[12+3]*40=", modulo 10007.)
I secretly know that the text is "".
I secretly know that the place is 1.

I learned Abacus using the word problem. the text becomes problem. That's all about Abacus.

I learned the factor with a number.
    Did you know that the result is 0?
    If the text the place is '[',
        the place got one more.
        the result becomes the total.
        the place got one more.
        Then you get the result.
    That's what I would do.
    As long as [the text at the place] is no less than '0' and [the text at the place] is no more than '9',
        the result becomes the result times 10 plus the code of [the text at the place] minus 48.
        the place got one more.
    That's what I did.
    Then you get the result.
That's all about the factor.

I learned the term with a number.
    Did you know that the result is the factor?
    As long as [the text at the place] is '*',
        the place got one more.
        the result becomes the result times the factor modulo 10007.
    That's what I did.
    Then you get the result.
That's all about the term.

I learned the total with a number.
    Did you know that the result is the term?
    As long as [the text at the place] is '+',
        the place got one more.
        the result becomes [the result plus the term] modulo 10007.
    That's what I did.
    Then you get the result.
That's all about the total.

Your faithful student, Apple Bloom.

Dear Princess Celestia: School Test.

I know that the seed is 11.

I learned the question with a word using the number depth.
    the seed becomes the seed times 48271 modulo 2147483647.
    If depth is 0, then you get "" [the seed modulo 1000]. That's what I would do.
    Did you know that the kind is the seed modulo 3?
    Did you know that the start is the question using depth minus 1?
    Did you know that the ending is the question using depth minus 1?
    With regard to the kind:
        In the case of 0: Then you get the start "+" the ending.
        In the case of 1: Then you get the start "*" the ending.
        If all else fails: Then you get "[" the start "+" the ending "]".
    That's what I did.
That's all about the question.

Today I learned about arithmetic.
    I heard the pages the next number.
    Did you know that the checksum is 0?
    Did you know that the ink is 0?
    For every page from 1 up to the pages,
        Did you know that the problem is [the question using 5] "="?
        add the length of the problem to the ink.
        Did you know that the helper is a brand new Abacus using the problem?
        the checksum becomes [the checksum times 31 plus the helper remembered the total] modulo 1000000007.
    That's what I did.
    I said the ink " " the checksum.
That's all about arithmetic.

Your faithful student, Cheerilee.
