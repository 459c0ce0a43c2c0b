Dear Princess Celestia: Cooling.
Today I learned waiting for tea.
    Did you know that the heat is 95?
    As long as the heat is more than 60.5, the heat becomes the heat times 0.98. That's what I did.
    I said the heat.
That's all about waiting for tea.
Your faithful student, Twilight Sparkle.
