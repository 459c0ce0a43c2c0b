Dear Princess Celestia: Money.

(An amount in bits and pips. A bit is a hundred pips.)
I know that the bits is 0.
I know that the pips is 0.

I learned Money using the number whole and the number change.
    the bits becomes whole plus the floor of [change divided by 100].
    the pips becomes change modulo 100.
That's all about Money.

I learned the sum with a Money using the Money other.
    Then you get a brand new Money using the bits plus other remembered the bits and the pips plus other remembered the pips.
That's all about the sum.

I learned the multiple with a Money using the number count.
    Then you get a brand new Money using the bits times count and the pips times count.
That's all about the multiple.

I learned the share with a Money using the number percent.
    Did you know that the exact is [the bits times 100 plus the pips] times percent?
    Then you get a brand new Money using 0 and the floor of [[the exact plus 50] divided by 100].
That's all about the share.

I learned exceeding with an argument using the Money other.
    If the bits is other remembered the bits, then you get the pips is more than other remembered the pips. That's what I would do.
    Then you get the bits is more than other remembered the bits.
That's all about exceeding.

I learned the label with a word.
    Then you get `${the bits} bits and ${the pips} pips`.
That's all about the label.

Your faithful student, Rarity.

Dear Princess Celestia: Boutique Accounts.

Today I learned about invoices.
    I heard the customers the next number.
    Did you know that the prices has many Moneys?
    For every item from 1 up to 40,
        add [a brand new Money using item times 7 modulo 50 and item times 37 modulo 100] to the prices.
    That's what I did.
    Did you know that the threshold is a brand new Money using 250 and 0?
    Did you know that the takings is a brand new Money using 0 and 0?
    Did you know that the discounts is 0?
    Did you know that the seed is 17?
    For every customer from 1 up to the customers,
        Did you know that the bill is a brand new Money using 0 and 0?
        For every line from 0 up to customer modulo 8,
            the seed becomes the seed times 16807 modulo 2147483647.
            Did you know that the price is the prices at the seed modulo 40 plus 1?
            the bill becomes the bill remembered the sum using [the price remembered the multiple using the seed modulo 3 plus 1].
        That's what I did.
        If the bill remembered exceeding using the threshold,
            the bill becomes the bill remembered the share using 90.
            the discounts got one more.
        That's what I would do.
        Did you know that the tax is the bill remembered the share using 7?
        the takings becomes the takings remembered the sum using [the bill remembered the sum using the tax].
    That's what I did.
    I said the takings remembered the label.
    I said "Discounts: " the discounts.
That's all about invoices.

Your faithful student, Rarity.
