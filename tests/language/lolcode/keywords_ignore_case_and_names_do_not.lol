HAI
    i has a x itz 1
    I Has A X
    visible x! Visible X BTW a remark. VISIBLE 9
KTHXBYE
