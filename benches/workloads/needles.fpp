Dear Princess Celestia: In the Haystack. (Searching a word, character by character.)

I learned some straw with a word using the number size and the number seed.
    Did you know that the bale is ""?
    For every i from 1 to size,
        seed becomes seed times 48271 modulo 2147483647.
        Did you know that code is seed modulo 3 plus 97?
        the bale becomes the bale plus the character for code.
    That's what I did.
    Then you get the bale.
That's all about some straw.

I learned the sightings with a number using the word hay and the word needle.
    Did you know that width is the length of needle?
    Did you know that found is 0?
    For every start from 0 up to the length of hay minus width,
        Did you know that k is 1?
        As long as k is no more than width and [hay at start plus k] is needle k, k got one more. That's what I did.
        If k is more than width, found got one more. That's what I would do.
    That's what I did.
    Then you get found.
That's all about the sightings.

Today I learned searching.
    I heard size.
    Did you know that the stack is some straw using size and 1?
    Did you know that the total is 0?
    For every seed from 2 to 301,
        Did you know that the pin is some straw using seed modulo 5 plus 4 and seed?
        add [the sightings using the stack and the pin] to the total.
    That's what I did.
    I said the total.
That's all about searching.

Your faithful student, Applejack.
