Dear Princess Celestia: Squares.
I learned the squares with many numbers using the number count.
    Did you know that the row has many numbers?
    For every side from 1 up to count, add side times side to the row. That's what I did.
    Then you get the row.
That's all about the squares.
Today I learned tiling. I said the squares using 5. That's all about tiling.
Your faithful student, Twilight Sparkle.
