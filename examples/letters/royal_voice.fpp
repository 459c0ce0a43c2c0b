Dear Princess Celestia: Your Sister's Indoor Voice.

Today I learned how far a greeting carries.
    Did you know that the greeting is the royal voice using "We are pleased to meet you"?
    I wrote the greeting "!".
    For every distance in 1, 10 and 500...
        I wrote "From " distance " m away, that was " the loudness using distance " dB.".
    That's what I did.
That's all about how far a greeting carries.

Your faithful student, Twilight Sparkle.

P.S. Fluttershy has come out from under the bed.
