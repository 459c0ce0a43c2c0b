(Made from the doc comments of fimpp-library.)
Remember when I wrote about the Library.
Dear Princess Celestia: Examples.

Today I learned example 0.
    Did you know that the stock is a brand new Ledger?
    the stock would storing using "pies" and 3.
    the stock would storing using "buns" and 12.
    the stock would storing using "pies" and 2.
    I said the stock remembered the entry using "pies". P.S. 2
    I said the stock remembered the keys. P.S. pies, buns
    the stock would forgetting using "pies".
    I said the stock remembered the entry using "pies". P.S. nothing
    I said the stock remembered the size. P.S. 1
That's all about example 0.

Today I learned example 1.
    Did you know that the pets is a brand new Glossary?
    the pets would storing using "Rarity" and "Opal".
    the pets would storing using "Applejack" and "Winona".
    I said the pets remembered the entry using "Rarity". P.S. Opal
    the pets would forgetting using "Rarity".
    the pets would storing using "Rarity" and "Opalescence".
    I said the pets remembered the keys. P.S. Applejack, Rarity
    I said the pets remembered the size. P.S. 2
That's all about example 1.

Today I learned example 2.
    I said the pieces using "hay,,oats" and ",". P.S. hay, , oats
    I said the pieces using "  two  apples " and "". P.S. two, apples
That's all about example 2.

Today I learned example 3.
    I said the joining using [the words "hay" and "oats"] and " & ". P.S. hay & oats
    I said the joining using [the numbers 1, 0.5 and -2] and "/". P.S. 1/0.5/-2
That's all about example 3.

Today I learned example 4.
    I said the upper case using "Grüße". P.S. GRÜSSE
That's all about example 4.

Today I learned example 5.
    I said the lower case using "CRÈME". P.S. crème
That's all about example 5.

Today I learned example 6.
    I said "<" [the trimming using "  a b "] ">". P.S. <a b>
That's all about example 6.

Today I learned example 7.
    I said the replacement using "banana", "an" and "om". P.S. bomoma
That's all about example 7.

Today I learned example 8.
    I said "<" [the left padding using "né" and 4] ">". P.S. <  né>
That's all about example 8.

Today I learned example 9.
    I said "<" [the right padding using "né" and 4] ">". P.S. <né  >
That's all about example 9.

Today I learned example 10.
    I said the decimals using 2.675 and 1. P.S. 2.7
    I said the decimals using 5 and 2. P.S. 5.00
That's all about example 10.

Today I learned example 11.
    I said the spelled number using " -1.5 ". P.S. -1.5
    I said the spelled number using "a dozen". P.S. nothing
That's all about example 11.

Today I learned example 12.
    I said the part using "piñata", 3 and 5. P.S. ñat
That's all about example 12.

Today I learned example 13.
    I said the position using "piñata" and "at". P.S. 4
    I said the position using "piñata" and "z". P.S. nothing
That's all about example 13.

Today I learned example 14.
    I said the reversal using "déjà". P.S. àjéd
That's all about example 14.

Today I learned example 15.
    I said the copy using "hay". P.S. hay
That's all about example 15.

Today I learned example 16.
    I said the part using [the numbers 5, 6, 7 and 8], 2 and 3. P.S. 6, 7
That's all about example 16.

Today I learned example 17.
    I said the position using [the words "hay" and "oats"] and "oats". P.S. 2
That's all about example 17.

Today I learned example 18.
    I said the reversal using the numbers 1, 2 and 3. P.S. 3, 2, 1
That's all about example 18.

Today I learned example 19.
    Did you know that the originals has the numbers 1 and 2?
    Did you know that the spares is the copy using the originals?
    add 3 to the spares.
    I said the originals. P.S. 1, 2
That's all about example 19.

Today I learned example 20.
    I said the repetition using "la" and 3. P.S. la, la, la
That's all about example 20.

Today I learned example 21.
    Did you know that the scores has the numbers 10, 9 and 2?
    I would sorting using the scores.
    I said the scores. P.S. 2, 9, 10
That's all about example 21.

Today I learned example 22.
    Did you know that the queue has the words "Spike" and "Luna"?
    I would inserting using the queue, 2 and "Gilda".
    I said the queue. P.S. Spike, Gilda, Luna
That's all about example 22.

Today I learned example 23.
    Did you know that the pile has the numbers 4, 5 and 6?
    I said removing using the pile and 1. P.S. 4
    I said the pile. P.S. 5, 6
That's all about example 23.

Today I learned example 24.
    I said the absolute value using -4.5. P.S. 4.5
That's all about example 24.

Today I learned example 25.
    I said the ceiling using 1.2. P.S. 2
That's all about example 25.

Today I learned example 26.
    I said the rounding using -0.5. P.S. -1
That's all about example 26.

Today I learned example 27.
    I said the smaller using 3 and 8. P.S. 3
That's all about example 27.

Today I learned example 28.
    I said the larger using 3 and 8. P.S. 8
That's all about example 28.

Today I learned example 29.
    I said the decimals using [the sine using 1] and 3. P.S. 0.841
That's all about example 29.

Today I learned example 30.
    I said the decimals using [the cosine using 1] and 3. P.S. 0.540
That's all about example 30.

Today I learned example 31.
    I said the decimals using [the logarithm using 10] and 3. P.S. 2.303
That's all about example 31.

Today I learned example 32.
    Did you know that the roll is a random number using 1 and 6?
    I said the roll is more than 0 and the roll is less than 7. P.S. true
That's all about example 32.

Today I learned example 33.
    I would seeding using 42.
    Did you know that the draw is a random number using 1 and 1000?
    I would seeding using 42.
    I said the draw is [a random number using 1 and 1000]. P.S. true
That's all about example 33.

Your faithful student, Twilight Sparkle.
