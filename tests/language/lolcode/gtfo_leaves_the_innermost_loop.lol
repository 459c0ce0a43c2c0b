HAI
    I HAS A I
    IM IN YR OUTER
        IM IN YR
            GTFO
            VISIBLE 0
        KTHX
        UPZ I!!
        IZ I LIEK 2? GTFO KTHX
    KTHX
    VISIBLE I
KTHXBYE
