HAI
    GIMMEH A OUTTA "examples/letters/cheezburgers.lol"
    GIMMEH WORD B OUTTA "examples/letters/cheezburgers.lol"
    VISIBLE A
    VISIBLE B
KTHXBYE
