(Writes numbers as Roman numerals, reads them back, and looks for patterns in them.)
Dear Princess Celestia: Numerals.
I know that the amounts has the numbers 1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4 and 1.
I know that the symbols has the words "M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV" and "I".

I learned the numeral with a word using the number amount.
    Did you know that the text is ""?
    For every i from 1 up to the length of the amounts,
        As long as amount is no less than the amounts at i,
            add the symbols at i to the text.
            subtract the amounts at i from amount.
        That's what I did.
    That's what I did.
    Then you get the text.
That's all about the numeral.

I learned the worth with a number using the character symbol.
    With regard to symbol:
        In the case of 'I': Then you get 1.
        In the case of 'V': Then you get 5.
        In the case of 'X': Then you get 10.
        In the case of 'L': Then you get 50.
        In the case of 'C': Then you get 100.
        In the case of 'D': Then you get 500.
        If all else fails: Then you get 1000.
    That's what I did.
That's all about the worth.

I learned the reading with a number using the word text.
    Did you know that the total is 0?
    For every i from 1 up to the length of text,
        Did you know that the digit is the worth using text at i?
        If i is less than the length of text and the digit is less than [the worth using text at i plus 1],
            subtract the digit from the total.
        Otherwise,
            add the digit to the total.
        That's what I would do.
    That's what I did.
    Then you get the total.
That's all about the reading.

I learned the longest run with a number using the word text.
    Did you know that the best is 0?
    Did you know that the run is 0?
    Did you know that the previous is ' '?
    For every symbol in text,
        the run becomes if symbol is the previous then the run plus 1 or else 1.
        If the run is more than the best, the best becomes the run. That's what I would do.
        the previous becomes symbol.
    That's what I did.
    Then you get the best.
That's all about the longest run.

Today I learned about old inscriptions.
    I heard the count the next number.
    Did you know that the checksum is 0?
    Did you know that the strokes is 0?
    Did you know that the triples is 0?
    Did you know that the grandest is ""?
    For every i from 1 up to the count,
        Did you know that left is the numeral using i times 37 modulo 1999 plus 1?
        Did you know that other is the numeral using i times 101 modulo 1997 plus 1?
        Did you know that the sum is [the reading using left] plus [the reading using other]?
        Did you know that the inscription is left " + " other " = " [the numeral using the sum]?
        add the sum to the checksum.
        add the length of the inscription to the strokes.
        If [the longest run using the inscription] is 3, the triples got one more. That's what I would do.
        If the length of the inscription is more than the length of the grandest,
            the grandest becomes the inscription.
        That's what I would do.
    That's what I did.
    I said "Sum: " the checksum.
    I said "Characters: " the strokes.
    I said "With a triple: " the triples.
    I said "Grandest: " the grandest.
That's all about old inscriptions.
Your faithful student, Daring Do.
