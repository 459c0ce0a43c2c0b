Snack: I learned the calories with a number using the number bites. Your faithful student, Pinkie Pie.

Dear Princess Celestia and Snack: Apple.
I know that the size is 1.5.
I learned the calories with a number using bites. Then you get the size times bites. That's all about the calories.
Your faithful student, Applejack.

Dear Princess Celestia and Snack: Cupcake.
I know that the frosting is 0.25.
I learned the calories with a number using bites. Then you get the frosting plus bites. That's all about the calories.
Your faithful student, Pinkie Pie.

Dear Princess Celestia: The Picnic. (Objects behind an interface.)
Today I learned snacking.
    I heard rounds.
    Did you know that the basket has many Snacks?
    For every i from 1 to 1000,
        If i modulo 3 is 0, the basket i is a brand new Apple. Otherwise, the basket i is a brand new Cupcake. That's what I would do.
    That's what I did.
    Did you know that the total is 0?
    For every bites from 1 to rounds, for every Snack treat in the basket,
        add treat would the calories using bites to the total.
    That's what I did. That's what I did.
    I said the total.
That's all about snacking.
Your faithful student, Pinkie Pie.
