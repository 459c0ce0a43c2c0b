Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the sum of all from 1 to 9 is 45?
    Did you know that Hoofball Season 3 is 3?
    Did you know that the number of hats and capes is 7?
    Did you know that negative 4 is 100?
    I said the sum of all from 1 to 9 plus Hoofball Season 3 plus the number of hats and capes
        plus negative 4.
    I said negative 5.
That's all about this case.

Your faithful student, Spike.
