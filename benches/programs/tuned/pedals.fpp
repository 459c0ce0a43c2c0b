Effect:
I learned the output with a number using the number sample.
Your faithful student, Vinyl Scratch.

Dear Princess Celestia and Effect: Booster.
I know that the gain is 1.
I learned Booster using the number amount. the gain becomes amount. That's all about Booster.
I learned the output with a number using the number sample.
    Then you get sample times the gain.
That's all about the output.
Your faithful student, Vinyl Scratch.

Dear Princess Celestia and Effect: Clipper.
I know that the ceiling is 1.
I learned Clipper using the number level. the ceiling becomes level. That's all about Clipper.
I learned the output with a number using the number sample.
    If sample is more than the ceiling, then you get the ceiling. That's what I would do.
    If sample is less than negative the ceiling, then you get negative the ceiling. That's what I would do.
    Then you get sample.
That's all about the output.
Your faithful student, Vinyl Scratch.

Dear Princess Celestia and Effect: Muffler.
I know that the blend is 0.5.
I secretly know that the memory is 0.
I learned Muffler using the number amount. the blend becomes amount. That's all about Muffler.
I learned the output with a number using the number sample.
    add [sample minus the memory] times the blend to the memory.
    Then you get the memory.
That's all about the output.
Your faithful student, Vinyl Scratch.

Dear Princess Celestia and Effect: Canyon.
I secretly know that the tape has many numbers.
I secretly know that the head is 1.
I learned Canyon using the number delay.
    For every i from 1 up to delay, add 0 to the tape. That's what I did.
That's all about Canyon.
I learned the output with a number using the number sample.
    Did you know that the mix is sample plus [the tape at the head] times 0.4?
    the tape the head becomes the mix.
    the head got one more.
    If the head is more than the length of the tape, the head becomes 1. That's what I would do.
    Then you get the mix.
That's all about the output.
Your faithful student, Vinyl Scratch.

Dear Princess Celestia: Sound Check.

Today I learned about effect pedals.
    I heard the samples the next number.
    Did you know that the board has many Effects?
    For every row from 1 up to 3,
        add [a brand new Booster using 1 plus row divided by 4] to the board.
        add [a brand new Canyon using row times 331] to the board.
        add [a brand new Clipper using 0.75] to the board.
        add [a brand new Muffler using row divided by 4] to the board.
    That's what I did.
    Did you know that the energy is 0?
    Did you know that the crossings is 0?
    Did you know that the previous is 0?
    For every moment from 1 up to the samples,
        Did you know that the signal is moment modulo 109 divided by 109 minus moment modulo 47 divided by 47?
        For every pedal in the board,
            the signal becomes pedal remembered the output using the signal.
        That's what I did.
        add the signal times the signal to the energy.
        If the signal times the previous is less than 0, the crossings got one more. That's what I would do.
        the previous becomes the signal.
    That's what I did.
    I said "Energy: " the floor of [the energy times 1000].
    I said "Crossings: " the crossings.
That's all about effect pedals.

Your faithful student, Vinyl Scratch.
