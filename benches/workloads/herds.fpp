Dear Princess Celestia: Round-Up. (Union and find, with paths halved on the way.)

I secretly know that the leaders has many numbers.
I secretly know that the sizes has many numbers.

I secretly learned the chief with a number using cow.
    As long as the leaders cow is not cow,
        Did you know that above is the leaders cow?
        the leaders cow is the leaders above.
        cow becomes the leaders cow.
    That's what I did.
    Then you get cow.
That's all about the chief.

Today I learned herding.
    I heard rounds.
    Did you know that size is 5000? Did you know that seed is 1? Did you know that the joins is 0?
    For every round from 1 to rounds,
        For every cow from 1 to size, the leaders cow is cow. the sizes cow is 1. That's what I did.
        For every i from 1 to size times 2,
            seed becomes seed times 48271 modulo 2147483647.
            Did you know that ours is the chief using seed modulo size plus 1?
            seed becomes seed times 48271 modulo 2147483647.
            Did you know that theirs is the chief using seed modulo size plus 1?
            If ours is not theirs,
                If the sizes ours is less than the sizes theirs,
                    the leaders ours is theirs. add the sizes ours to the sizes theirs.
                Otherwise,
                    the leaders theirs is ours. add the sizes theirs to the sizes ours.
                That's what I would do.
                the joins got one more.
            That's what I would do.
        That's what I did.
    That's what I did.
    I said the joins.
That's all about herding.

Your faithful student, Applejack.
