Dear Princess Celestia: Echo.
Today I learned echoing.
    Did you know that the call is "hello"?
    Did you know that the echo is ""?
    For every sound in the call, the echo becomes the echo plus sound plus sound. That's what I did.
    I said the echo.
That's all about echoing.
Your faithful student, Twilight Sparkle.
