Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 1?
    With regard to n:
        In the case of 1:
            With regard to n plus 17:
                In the case of 2: I said 2.
                In the case of 3: I said 3.
                In the case of 4: I said 4.
                In the case of 5: I said 5.
                In the case of 6: I said 6.
                In the case of 7: I said 7.
                In the case of 8: I said 8.
                In the case of 9: I said 9.
                In the case of 10: I said 10.
                In the case of 11: I said 11.
                In the case of 12: I said 12.
                In the case of 13: I said 13.
                In the case of 14: I said 14.
                In the case of 15: I said 15.
                In the case of 16: I said 16.
                In the case of 17: I said 17.
                In the case of 18: I said 18.
            That's what I did.
        In the case of 2: I said 2.
        In the case of 3: I said 3.
        In the case of 4: I said 4.
        In the case of 5: I said 5.
        In the case of 6: I said 6.
        In the case of 7: I said 7.
        In the case of 8: I said 8.
        In the case of 9: I said 9.
        In the case of 10: I said 10.
        In the case of 11: I said 11.
        In the case of 12: I said 12.
        In the case of 13: I said 13.
        In the case of 14: I said 14.
        In the case of 15: I said 15.
        In the case of 16: I said 16.
        In the case of 17: I said 17.
        In the case of 18: I said 18.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
