HAI
    IZ 0
        YARLY
        VISIBLE 1
    NOWAI
        IZ 5? YARLY VISIBLE 2
        KTHX
    KTHX
KTHXBYE
