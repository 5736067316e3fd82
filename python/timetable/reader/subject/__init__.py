"""What the codes mean: names, subjects, electives and baskets."""
