Dear Princess Celestia: Fraction.

I know that the top is 0.
I know that the bottom is 1.

I learned Fraction using the number above and the number below.
    Did you know that the divisor is above?
    If the divisor is less than 0, the divisor becomes negative above. That's what I would do.
    Did you know that the rest is below?
    As long as the rest is not 0,
        Did you know that the leftover is the divisor modulo the rest?
        the divisor becomes the rest.
        the rest becomes the leftover.
    That's what I did.
    the top becomes above divided by the divisor.
    the bottom becomes below divided by the divisor.
That's all about Fraction.

I learned the sum with a Fraction using the Fraction other.
    Did you know that the crossed is the top times other remembered the bottom plus other remembered the top times the bottom?
    Then you get a brand new Fraction using the crossed and the bottom times other remembered the bottom.
That's all about the sum.

I learned the portion with a Fraction using the Fraction other.
    Then you get a brand new Fraction using the top times other remembered the top and the bottom times other remembered the bottom.
That's all about the portion.

I learned beating with an argument using the Fraction other.
    Then you get the top times other remembered the bottom is more than other remembered the top times the bottom.
That's all about beating.

Your faithful student, Applejack.

Dear Princess Celestia: Pie Sharing.

Today I learned about sharing pies.
    I heard the parties the next number.
    Did you know that the checksum is 0?
    Did you know that the biggest is a brand new Fraction using 0 and 1?
    For every party from 1 up to the parties,
        Did you know that the eaten is a brand new Fraction using 0 and 1?
        Did you know that the appetite is a brand new Fraction using party modulo 7 plus 1 and party modulo 11 plus 2?
        For every guest from 1 up to 6,
            Did you know that the slice is a brand new Fraction using [party plus guest] modulo 13 plus 1 and [party times guest] modulo 17 plus 2?
            the eaten becomes the eaten remembered the sum using [the slice remembered the portion using the appetite].
        That's what I did.
        If the eaten remembered beating using the biggest,
            the biggest becomes the eaten.
        That's what I would do.
        the checksum becomes [the checksum times 31 plus the eaten remembered the top plus the eaten remembered the bottom] modulo 1000000007.
    That's what I did.
    I said "Most eaten: " the biggest remembered the top "/" the biggest remembered the bottom.
    I said the checksum.
That's all about sharing pies.

Your faithful student, Applejack.
