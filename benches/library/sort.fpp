Remember when I wrote about the Library.

Dear Princess Celestia: Sorting Numbers. (One large array of scattered numbers.)

Today I learned ranking.
    I heard size.
    Did you know that marks has many numbers?
    Did you know that seed is 1?
    For every i from 1 up to size,
        seed becomes [seed times 48271] modulo 2147483647.
        add seed divided by 4 to marks.
    That's what I did.
    I would sorting using marks.
    I said marks 1 " " [marks at [size divided by 2]] " " marks size.
That's all about ranking.

Your faithful student, Twilight Sparkle.
