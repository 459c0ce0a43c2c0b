Dear Princess Celestia: Princesses Who Keep Their Distance. (Recursion over array parameters.)

I learned the seatings with a number using the number row, the number size, many arguments files, many arguments rises, many arguments falls.
    If row is more than size, then you get 1. That's what I would do.
    Did you know that found is 0?
    For every file from 1 to size,
        Did you know that rise is row plus file? Did you know that fall is row minus file plus size?
        If files file and rises rise and falls fall,
            files file is no. rises rise is no. falls fall is no.
            I would add the seatings using row plus 1, size, files, rises, falls to found.
            files file is yes. rises rise is yes. falls fall is yes.
        That's what I would do.
    That's what I did.
    Then you get found.
That's all about the seatings.

Today I learned etiquette.
    I heard size.
    Did you know that files has many arguments? Did you know that rises has many arguments? Did you know that falls has many arguments?
    For every i from 1 to size times 2, files i is yes. rises i is yes. falls i is yes. That's what I did.
    I said the seatings using 1, size, files, rises, falls.
That's all about etiquette.

Your faithful student, Twilight Sparkle.
