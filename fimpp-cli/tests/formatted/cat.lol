HAI
    I HAS A NOMS ITZ 0
    IM IN YR KITCHEN
        BTW one at a time
        UPZ NOMS!!
        IZ NOMS LIEK 3? GTFO KTHX
        IZ NOMS LIEK 1?
        YARLY
            VISIBLE "FIRST"
        NOWAI
            VISIBLE "MOAR"
        KTHX
    KTHX
KTHXBYE
