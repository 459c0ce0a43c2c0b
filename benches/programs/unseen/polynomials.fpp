(Multiplies sparse polynomials, kept as sorted linked lists of terms, modulo a prime.)
Dear Princess Celestia: Term.
I know that the degree is 0.
I know that the weight is 0.
I know that the tail is a Term.

I learned Term using the number exponent and the number coefficient and the Term rest.
    the degree becomes exponent.
    the weight becomes coefficient.
    the tail becomes rest.
That's all about Term.
Your faithful student, Sunburst.

Dear Princess Celestia: Polynomial.
I know that the prime always is 10007.
I know that the head is a Term.

I learned including using the numbers exponent and coefficient.
    Did you know that previous is a Term?
    Did you know that current is the head?
    As long as current is not nothing and current remembered the degree is more than exponent,
        previous becomes current.
        current becomes current remembered the tail.
    That's what I did.
    If current is not nothing and current remembered the degree is exponent,
        current remembered the weight becomes [current remembered the weight plus coefficient] modulo the prime.
    Otherwise if previous is nothing,
        the head becomes a brand new Term using exponent, coefficient and current.
    Otherwise,
        previous remembered the tail becomes a brand new Term using exponent, coefficient and current.
    That's what I would do.
That's all about including.

I learned the expansion with a Polynomial using the Polynomial other.
    Did you know that result is a brand new Polynomial?
    Did you know that mine is the head?
    As long as mine is not nothing,
        Did you know that theirs is other remembered the head?
        As long as theirs is not nothing,
            Did you know that exponent is mine remembered the degree plus theirs remembered the degree?
            result would including using exponent and mine remembered the weight times theirs remembered the weight modulo the prime.
            theirs becomes theirs remembered the tail.
        That's what I did.
        mine becomes mine remembered the tail.
    That's what I did.
    Then you get result.
That's all about the expansion.

I learned the size with a number.
    Did you know that the count is 0?
    Did you know that current is the head?
    As long as current is not nothing,
        the count got one more.
        current becomes current remembered the tail.
    That's what I did.
    Then you get the count.
That's all about the size.

I learned the slope at one with a number.
    Did you know that the total is 0?
    Did you know that current is the head?
    As long as current is not nothing,
        the total becomes [the total plus current remembered the degree times current remembered the weight] modulo the prime.
        current becomes current remembered the tail.
    That's what I did.
    Then you get the total.
That's all about the slope at one.
Your faithful student, Sunburst.

Dear Princess Celestia: Algebra Homework.
I know that the seed is 31.

I learned the roll with a number using the number sides.
    the seed becomes the seed times 16807 modulo 2147483647.
    Then you get the seed modulo sides.
That's all about the roll.

I learned the factor with a Polynomial.
    Did you know that result is a brand new Polynomial?
    For every i from 1 up to 8,
        Did you know that exponent is the roll using 40?
        result would including using exponent and 1 plus [the roll using 99].
    That's what I did.
    Then you get result.
That's all about the factor.

Today I learned about expanding brackets.
    I heard the exercises the next number.
    Did you know that the tally is 0?
    Did you know that the checksum is 0?
    For every exercise from 1 up to the exercises,
        Did you know that answer is the factor?
        For every i from 1 up to 3,
            answer becomes answer remembered the expansion using the factor.
        That's what I did.
        add answer remembered the size to the tally.
        the checksum becomes [the checksum times 31 plus answer remembered the slope at one] modulo 1000003.
    That's what I did.
    I said "Terms: " the tally.
    I said "Checksum: " the checksum.
That's all about expanding brackets.
Your faithful student, Sunburst.
