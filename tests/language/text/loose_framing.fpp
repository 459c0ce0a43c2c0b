Dear Celestia,

Case

Today I learned about x
    I remember y
That's all x

I learned y
    I said 1
That's all about y

Your faithful student: "Dash :)
