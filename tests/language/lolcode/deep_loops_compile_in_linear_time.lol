HAI
IM IN YR L. IZ 1?
  IM IN YR L. IZ 1?
    IM IN YR L. IZ 1?
      IM IN YR L. IZ 1?
        IM IN YR L. IZ 1?
          IM IN YR L. IZ 1?
            IM IN YR L. IZ 1?
              IM IN YR L. IZ 1?
                IM IN YR L. IZ 1?
                  IM IN YR L. IZ 1?
                    IM IN YR L. IZ 1?
                      IM IN YR L. IZ 1?
                        IM IN YR L. IZ 1?
                          IM IN YR L. IZ 1?
                            IM IN YR L. IZ 1?
                              IM IN YR L. IZ 1?
                                IM IN YR L. IZ 1?
                                  IM IN YR L. IZ 1?
                                    IM IN YR L. IZ 1?
                                      IM IN YR L. IZ 1?
                                        IM IN YR L. IZ 1?
                                          IM IN YR L. IZ 1?
                                            IM IN YR L. IZ 1?
                                              IM IN YR L. IZ 1?
                                                IM IN YR L. IZ 1?
                                                  IM IN YR L. IZ 1?
                                                    IM IN YR L. IZ 1?
                                                      IM IN YR L. IZ 1?
                                                        IM IN YR L. IZ 1?
                                                          IM IN YR L. IZ 1?
                                                            IM IN YR L. IZ 1?
                                                              IM IN YR L. IZ 1?
                                                                IM IN YR L. IZ 1?
                                                                  IM IN YR L. IZ 1?
                                                                    IM IN YR L. IZ 1?
                                                                      IM IN YR L. IZ 1?
                                                                        IM IN YR L. IZ 1?
                                                                          IM IN YR L. IZ 1?
                                                                            IM IN YR L. IZ 1?
                                                                              IM IN YR L. IZ 1?
                                                                                VISIBLE "deep"
                                                                              KTHX. GTFO. KTHX
                                                                            KTHX. GTFO. KTHX
                                                                          KTHX. GTFO. KTHX
                                                                        KTHX. GTFO. KTHX
                                                                      KTHX. GTFO. KTHX
                                                                    KTHX. GTFO. KTHX
                                                                  KTHX. GTFO. KTHX
                                                                KTHX. GTFO. KTHX
                                                              KTHX. GTFO. KTHX
                                                            KTHX. GTFO. KTHX
                                                          KTHX. GTFO. KTHX
                                                        KTHX. GTFO. KTHX
                                                      KTHX. GTFO. KTHX
                                                    KTHX. GTFO. KTHX
                                                  KTHX. GTFO. KTHX
                                                KTHX. GTFO. KTHX
                                              KTHX. GTFO. KTHX
                                            KTHX. GTFO. KTHX
                                          KTHX. GTFO. KTHX
                                        KTHX. GTFO. KTHX
                                      KTHX. GTFO. KTHX
                                    KTHX. GTFO. KTHX
                                  KTHX. GTFO. KTHX
                                KTHX. GTFO. KTHX
                              KTHX. GTFO. KTHX
                            KTHX. GTFO. KTHX
                          KTHX. GTFO. KTHX
                        KTHX. GTFO. KTHX
                      KTHX. GTFO. KTHX
                    KTHX. GTFO. KTHX
                  KTHX. GTFO. KTHX
                KTHX. GTFO. KTHX
              KTHX. GTFO. KTHX
            KTHX. GTFO. KTHX
          KTHX. GTFO. KTHX
        KTHX. GTFO. KTHX
      KTHX. GTFO. KTHX
    KTHX. GTFO. KTHX
  KTHX. GTFO. KTHX
KTHX. GTFO. KTHX
KTHXBYE
