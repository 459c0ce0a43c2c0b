Dear Princess Celestia: The Poison Joke Patch. (Conway's Life on a torus, through a helper.)

I secretly know that the plots has many numbers.
I secretly know that the side is 0.

I secretly learned the plot with a number using x and y.
    Then you get y modulo the side times the side plus x modulo the side plus 1.
That's all about the plot.

I secretly learned a season.
    Did you know that the seedlings has many numbers?
    For every y from the side to the side times 2 minus 1,
        For every x from the side to the side times 2 minus 1,
            Did you know that the crowd is 0?
            For every dy from -1 to 1,
                For every dx from -1 to 1,
                    Did you know that beside is the plot using x plus dx and y plus dy?
                    add the plots beside to the crowd.
                That's what I did.
            That's what I did.
            Did you know that here is the plot using x and y?
            Did you know that it blooms is the crowd is 3 or the crowd is 4 and the plots here is 1?
            the seedlings here is if it blooms then 1 or else 0.
        That's what I did.
    That's what I did.
    the plots become the seedlings.
That's all about a season.

Today I learned gardening.
    I heard the side.
    Did you know that seed is 1?
    For every i from 1 to the side times the side,
        seed becomes seed times 48271 modulo 2147483647.
        the plots i is seed modulo 2.
    That's what I did.
    For every year from 1 to 100, I remembered a season. That's what I did.
    Did you know that the blooms is 0?
    For every flower in the plots, add flower to the blooms. That's what I did.
    I said the blooms.
That's all about gardening.

Your faithful student, Zecora.
