Dear Princess Celestia: Shapes.

I learned the square using n. Then you get n times n. That's all about the square.
I learned the size using the word w. Then you get the length of w. That's all about the size.
I learned the shout using the word w. Then you get w "!". That's all about the shout.

Today I learned a lesson.
    Did you know that xs are the numbers 2, 4 and 5? Did you know that ys are the numbers 1, 2 and 3?
    Did you know that ws are the words "a" and "b"? Did you know that w is "pony"? Did you know that c is 'c'?
    Did you know that i is 1? Did you know that j is 2? Did you know that n is 3?
    Did you know that the total is 0? Did you know that the label is "Score: "? Did you know that the pony is "Spike"?

    I said xs at 1 plus xs at 2 plus xs at 3. P.S. warns
    I said xs at i times ys at i. P.S. warns
    I said xs at i plus 1 minus xs at i. P.S. warns
    I said xs at i modulo 2. P.S. warns
    I said xs at 2 plus 1. P.S. warns
    the total becomes xs at i plus the total. P.S. warns
    xs at i becomes xs at i plus 10. P.S. warns
    I said xs at 2 plus the total. P.S. warns
    I said xs at 1 plus i.
    I said xs at i plus 1.
    I said xs at 2 times i.
    I said xs at i times 3 plus j.
    I said xs at the length of xs minus 1.
    I said xs at n minus ys at i.
    I said ws at i modulo 2.

    I said xs i is more than xs i plus 1. P.S. warns
    I said xs i minus xs i minus 1. P.S. warns
    I said w i is w i plus 1. P.S. warns
    I said xs [j minus 1] times 2 plus xs j minus 2. P.S. warns
    I said xs j plus 1 minus xs [j minus 1]. P.S. warns
    I said [xs j] minus 1 plus xs j minus 2. P.S. warns
    I said xs [j minus 1] plus ys j minus 2.
    xs i becomes xs i plus 1.

    I said "Legs: " plus n plus j. P.S. warns
    I said the label plus n plus 1 plus " points". P.S. warns
    I said "Legs: " n plus j.
    I said "" plus n plus j.
    I said ["Room " plus n] plus j.
    I said "Size: " plus n plus " by " plus j.

    I said "We met " n of the pony. P.S. warns
    I said "Initial: " 1 of the pony.
    I said "It starts with " 1 of the pony.
    I said "We met " [n of the pony].

    I said the label i. P.S. warns
    I said the pony the total " points". P.S. warns
    I said the pony the length of xs. P.S. warns
    Did you know that the digits is "0123456789"? I said the digits the total.
    For every k from 1 up to the length of w, I quickly said w k " ". That's what I did.

    I said the size using w " letters". P.S. warns
    I said the square using n minus 1 times n. P.S. warns
    I said the shout using "Hi, " w "?".
    I said the square using n minus 1.

    I said if n is 1 then "apple" or else "apples" " left". P.S. warns
    I said if n is 1 then "one apple" or else n " apples".

    I said "Same: " w is "cat". P.S. warns
    I said "Missing: " w is nothing. P.S. warns
    I said "Both: " w is "cat" and n is 3. P.S. warns
    I said n is 3 " indeed". P.S. warns
    I said "Same: " [w is "cat"].
That's all about a lesson.

Your faithful student, Spike.
