//! What `dialect = "fimsharp"` changes.

cases! {
    in "fimsharp";
    unset_variables_hold_their_zero: members "
        Did you know that n is a number? Today I learned it. Did you know that w is a word? Did you know that ok is an argument? Did you know that c is a letter?
        I said `${n plus 1}[${w}]${ok} ${the code of c}`. That's all about it." => "1[]false 0";
    nothing_is_the_zero: body "Did you know that n is 5? n is now nothing. I said n. I said n is nothing. I said \"\" is the word nothing. Did you know that late is nothing? I said late. late is now 2." => "0|true|true|0";
    missing_arguments_and_returns_are_zero: members "I learned f with a number using the word w, the numbers a. I said `[${w}][${a}]`. That's all about f. Today I learned it. I said f. That's all about it." => "[][]|0";
    reads_past_the_end_are_zero: body "Did you know that a has many numbers? I said 5 of a. 3 of a got one more. I said a. I said the code of 9 of \"ab\"." => "0|0, 0, 1|0";
    an_index_below_one_still_fails: body "Did you know that a has many numbers? I said 0 of a." => "" fails "no item 0";
    the_end_of_input_is_zero: body "Did you know that n is 5? I heard n. I said n." => "0";
    iterating_and_counting_skip_gaps: body "Did you know that a has many words? 2 of a is \"b\". 4 of a is nothing. For every word w in a: I said `[${w}]`. That's what I did. I said count of an array using a. I said the length of a." => "[b]|[]|2|2";
    all_the_arithmetic_before_of_is_the_index: body "
        Did you know that a has the numbers 65, 66, 81? Did you know that i is 1? I said i plus 1 of a. I said 2 times i plus 1 of a minus 1. i plus 1 of a is 4.
        I said \"=\" plus i plus 1 of a. I said the square root of i plus 2 of a. I said convert a number to char using i minus 0 of a." => "66|80|=165|9|A";
    a_number_becomes_a_words_text: body "Did you know that w is the word 1.5? w became the length of w. I said w plus 1." => "31";
    a_variable_may_shadow_a_method: members "
        I learned total using n. Did you know that total is n? If n is more than 0: total is now total plus total using n minus 1. That's what I would do. Then you get total. That's all about total.
        Today I learned it. I said total using 3. That's all about it." => "6";
    the_library: body "
        I said length of a string using \"hay\". I said convert a char to num using 'A'. I said convert a number to literal string using 4 plus \"2\".
        I said convert a char to literal num using '7' plus 1. I said square root of a num using 9 plus 16." => "3|65|42|8|5";
}
