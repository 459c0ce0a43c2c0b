//! Letter case, punctuation, comments and literals.

cases! {
    phrases_ignore_letter_case: body "i SAID 1 PLUS 2. DID YOU KNOW THAT x IS YES? I Said x." => "3|true";
    space_and_comments_may_split_a_phrase_or_a_name: body "Did you\n\tknow (really)\u{a0}that red\u{2003}(ripe) apples is 3? I said red\napples." => "3";
    curly_and_straight_quotes_are_alike: body "I said “a\" \"b” ‘c’ 'dʼ." => "abcd";
    apostrophes_are_alike: body "Did you know that Gilda's pie is 1? I said Gilda’s pie plus Gildaʼs pie. I said 1 isn’t 2." => "2|true";
    names_and_words_are_normalised: body "Did you know that cre\u{300}me is 'e\u{301}'? I said the code of crème. I said the length of \"e\u{301}\"." => "233|1";
    every_mark_ends_a_sentence: body "I said 1. I said 2! I said 3? I said 4‽ I said 5… I said 6: I said 7, I said 8?!... ." => "1|2|3|4|5|6|7|8";
    a_comma_ends_a_sentence_where_no_list_is_open: body "Did you know that x is 1, x got one more, add 2 to x, x is now x times 2, I said x." => "8";
    a_comma_separates_items_while_a_value_follows: body "Did you know that a has the numbers 1, 2, and 3, a 1 is 9, I said a." => "9, 2, 3";
    a_comma_separates_only_the_arguments_still_owed: members "
        I learned both using x, y. I said x \"-\" y. That's all about both.
        Today I learned it. Did you know that n is 0? I would both using 1, 2, n got one more, both using n, n. That's all about it." => "1-2|1-1";
    a_line_break_ends_a_sentence_before_an_opener: body "Did you know that x is 1\nIf x is 1\nI said \"a\"\nOtherwise\nI said \"b\"\nThat's what I would do\nAs long as x is 1\nThere was one more x\nThat's what I did\nI said x" => "a|2";
    a_sentence_may_run_over_lines: body "I said 1 plus\n2\nplus 3. I said\nif no\nthen 1\nor else 2." => "6|2";
    then_needs_no_punctuation_before_an_opener: body "If 1 is 1 then I said \"yes\". That's what I would do." => "yes";
    block_comments_nest_and_ignore_quotes: body "I said (one \" (two ') three) 1. (I said 2.)" => "1";
    comment_marks_mean_nothing_in_quotes: body "I said \"(a) P.S. b\" '('." => "(a) P.S. b(";
    postscripts_end_with_their_line: body "I said 1. P.S. I said 2.\nP.P.P.S.I said (3.\nP.S \"no last dot\nI said 4." => "1|4";
    double_quotes_span_lines: body "I said \"up\ndown\"." => "up|down";
    escapes: body r#"I said "a\tb\\\"\'\x41\u0042\u{1F984}\uD83E\uDD84\n" the code of '\0' the code of '\r'."# => "a\tb\\\"'AB🦄🦄|013";
    other_backslashes_stay: body r#"I said "C:\ponies\x4 \u12 \u{} \u{110000}"."# => r"C:\ponies\x4 \u12 \u{} \u{110000}";
    text_means_nothing_to_rust: body r#"I said "{} {0} {x} \" */"."# => "{} {0} {x} \" */";
    single_quotes_make_a_character_or_a_word: body "I said the code of 'é'. I said the length of 'Luna'. I said the length of ''. I said '''." => "233|4|0|'";
    an_apostrophe_before_a_letter_closes_nothing: body "I said 'Rarity's hat isn't here'." => "Rarity's hat isn't here";
    a_name_may_end_in_an_apostrophe: body "Did you know that Iris' age is 4? I said Iris' age ' ' Iris' age." => "4 4";
    templates: body "Did you know that n is 2? I said `${n} and\n${`in ${n times 2}`}, \\${n} \\` \"${'x'}\"!`. I said ``." => "2 and|in 4, ${n} ` \"x\"!";
    number_literals: body "I said 31.25. I said -7. I said 0xfF. I said 0b110. I said 010. I said 09. I said 0.5. I said 0x20000000000001." => "31.25|-7|255|6|8|9|0.5|9007199254740992";
    every_truth: body "I said `${yes}${true}${right}${correct} ${no}${false}${wrong}${incorrect}`." => "truetruetruetrue falsefalsefalsefalse";
    nothing_none_and_empty_are_one_value: body "I said none. I said empty is nothing." => "nothing|true";
    a_value_may_carry_its_type: body "I said the number 2 times a number 3 plus 1. I said the letter 'x'. I said a quote \"q\". I said an argument 1 is 2. I said logic yes." => "7|x|q|false|true";

    a_title_may_hold_commas: source "Dear Princess Celestia: Case, (again). Today I learned x. I said 1. That's all about x. Your faithful student, Me." => "1";
    a_commented_addressee: source "Dear Princess Celestia (and Luna): Case! Today I learned x. I said 1. That's all about x. Your faithful student, Me!" => "1";
    loose_framing: source "Dear Celestia,\nCase\nToday I learned about x\nI remember y\nThat's all x\nI learned y\nI said 1\nThat's all about y\nYour faithful student: \"Dash :)" => "1";
    a_signature_may_take_a_second_line: source "Dear Celestia: Case. Today I learned x. I said 1. That's all about x.\nYour faithful student,\n  my dear Spike" => "1";
    a_signature_ends_at_the_next_letter: source "Dear Celestia: I learned nothing. Your faithful student, Dr. O'Hooves Dear Celestia: Case. Today I learned x. I said \"one\". That's all about x. Your faithful student, Me." => "one";
}
