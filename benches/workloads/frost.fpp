Dear Princess Celestia: Winter Wrap Up. (Warmth spreads along a road, in two buffers that swap.)

Today I learned thawing.
    I heard size.
    Did you know that dusk has many numbers? Did you know that dawn has many numbers?
    For every i from 1 to size, dusk i is i modulo 7. dawn i is 0. That's what I did.
    For every night from 1 to 20000,
        For every i from 2 to size minus 1,
            Did you know that west is i minus 1? Did you know that east is i plus 1?
            dawn i is dusk west times 0.25 plus dusk i times 0.5 plus dusk east times 0.25.
        That's what I did.
        Did you know that held is dusk? dusk becomes dawn. dawn becomes held.
    That's what I did.
    I said dusk 100.
That's all about thawing.

Your faithful student, Applejack.
