(Sends data over a noisy line in a Hamming code, repairs it, and takes an Adler checksum.)
Dear Princess Celestia: Hamming.
I know that the state is 0x2545F491.

I learned the noise with a number.
    the state becomes either the state or [the state doubled 13 times].
    the state becomes either the state or [the state rotated 17 times].
    the state becomes either the state or [the state doubled 5 times].
    Then you get the state rotated 8 times.
That's all about the noise.

I learned the parity with a number using the number bits.
    bits becomes either bits or [bits halved 8 times].
    bits becomes either bits or [bits halved 4 times].
    bits becomes either bits or [bits halved 2 times].
    bits becomes either bits or [bits halved 1 time].
    Then you get bits And 1.
That's all about the parity.

I learned the syndrome with a number using the number block.
    Did you know that the result is 0?
    For every place from 1 up to 15,
        If [[block halved place times] And 1] is 1,
            the result becomes either the result or place.
        That's what I would do.
    That's what I did.
    Then you get the result.
That's all about the syndrome.

I learned the encoding with a number using the number data.
    Did you know that block is [[data And 1] doubled 3 times] or [[data And 0xE] doubled 4 times] or [[data And 0x7F0] doubled 5 times]?
    Did you know that the checks is the syndrome using block?
    For every i from 0 up to 3,
        If [[the checks halved i times] And 1] is 1,
            block becomes block or [1 doubled [1 doubled i times] times].
        That's what I would do.
    That's what I did.
    Then you get block or [the parity using block].
That's all about the encoding.

I learned the payload with a number using the number block.
    Then you get [[block halved 3 times] And 1] or [[block halved 4 times] And 0xE] or [[block halved 5 times] And 0x7F0].
That's all about the payload.

Today I learned about dragon mail.
    I heard the messages the next number.
    Did you know that the repaired is 0?
    Did you know that the lost is 0?
    Did you know that the intact is 0?
    Did you know that low is 1?
    Did you know that high is 0?
    For every message from 1 up to the messages,
        Did you know that data is the noise And 0x7FF?
        Did you know that block is the encoding using data?
        Did you know that the flips is the noise modulo 3?
        For every flip from 1 up to the flips,
            block becomes either block or [1 doubled [the noise And 15] times].
        That's what I did.
        Did you know that the fault is the syndrome using block?
        If [the parity using block] is 1,
            block becomes either block or [1 doubled the fault times].
            the repaired got one more.
        Otherwise if the fault is not 0,
            the lost got one more.
        That's what I would do.
        Did you know that received is the payload using block?
        If received is data, the intact got one more. That's what I would do.
        low becomes [low plus received] modulo 65521.
        high becomes [high plus low] modulo 65521.
    That's what I did.
    I said "Repaired: " the repaired.
    I said "Lost: " the lost.
    I said "Intact: " the intact.
    I said "Checksum: " [high times 65536 plus low].
That's all about dragon mail.
Your faithful student, Spike.
