HAI
    I HAS A N
    UPZ N!!
    UPZ N!!9
    NERFZ N!!
    TIEMZD N!!4
    OVARZ N!!N OVAR 6
    TIEMZD N!!
    VISIBLE N
KTHXBYE
