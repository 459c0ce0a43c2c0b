(Makes up sentences, translates them into Pig Latin, and counts what comes out.)
Dear Princess Celestia: Pig Latin.
I know that the seed is 99.
I know that the vocabulary has the words "apple", "friendship", "strong", "pony", "under", "the", "rainbow", "element", "brings", "magic", "of", "chocolate", "rhythm" and "sky".

I learned the roll with a number using the number sides.
    the seed becomes the seed times 16807 modulo 2147483647.
    Then you get the seed modulo sides plus 1.
That's all about the roll.

I learned the chatter with a word.
    Did you know that the text is ""?
    Did you know that the count is 4 plus [the roll using 8]?
    For every i from 1 up to the count,
        add the vocabulary at [the roll using the length of the vocabulary] to the text.
        If i is the count,
            add "." to the text.
        Otherwise if [the roll using 5] is 1,
            add ", " to the text.
        Otherwise,
            add " " to the text.
        That's what I would do.
    That's what I did.
    Then you get the text.
That's all about the chatter.

I learned being a vowel with an argument using the character c.
    Then you get c is 'a' or c is 'e' or c is 'i' or c is 'o' or c is 'u'.
That's all about being a vowel.

I learned the disguise with a word using the word plain.
    Did you know that the onset is ""?
    Did you know that the rest is ""?
    For every c in plain,
        If the rest is "" and not [being a vowel using c],
            add c to the onset.
        Otherwise,
            add c to the rest.
        That's what I would do.
    That's what I did.
    If the onset is "",
        Then you get the rest "way".
    That's what I would do.
    Then you get the rest plus the onset plus "ay".
That's all about the disguise.

I learned the translation with a word using the word text.
    Did you know that the result is ""?
    Did you know that the pending is ""?
    For every c in text,
        If c is no less than 'a' and c is no more than 'z',
            add c to the pending.
        Otherwise,
            If the pending is not "",
                add [the disguise using the pending] to the result.
                the pending becomes "".
            That's what I would do.
            add c to the result.
        That's what I would do.
    That's what I did.
    Then you get the result.
That's all about the translation.

Today I learned about secret languages.
    I heard the lines the next number.
    Did you know that the size is 0?
    Did you know that the vowels is 0?
    Did you know that the longest is ""?
    For every line from 1 up to the lines,
        Did you know that the secret is the translation using the chatter?
        add the length of the secret to the size.
        For every c in the secret,
            If being a vowel using c, the vowels got one more. That's what I would do.
        That's what I did.
        If the length of the secret is more than the length of the longest,
            the longest becomes the secret.
        That's what I would do.
    That's what I did.
    I said "Characters: " the size.
    I said "Vowels: " the vowels.
    I said "Longest: " the longest.
That's all about secret languages.
Your faithful student, Apple Bloom.
