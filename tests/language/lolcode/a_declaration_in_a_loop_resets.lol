HAI
    I HAS A I
    IM IN YR L
        I HAS A N
        UPZ N!!
        UPZ I!!
        IZ I LIEK 3? GTFO KTHX KTHX
    VISIBLE N
KTHXBYE
