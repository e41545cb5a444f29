-- Keywords come in either case, and some, such as `key` and `first`, can be names too.
CREATE TABLE authors (
    key   INTEGER PRIMARY KEY,
    first VARCHAR(40),
    last  VARCHAR(40) NOT NULL
);

CREATE TABLE IF NOT EXISTS books (
    title  TEXT NOT NULL,
    author INTEGER REFERENCES authors (key) ON DELETE CASCADE,
    price  DECIMAL(6, 2) DEFAULT 0 CHECK (price >= 0),
    CONSTRAINT one_of_each UNIQUE (title, author)
);

INSERT INTO authors (key, first, last) VALUES (1, 'Flann', 'O''Brien'), (2, NULL, 'Homer');
INSERT INTO books SELECT 'Collected works', key, 12.5 FROM authors;

UPDATE books SET price = price * 1.1 WHERE price BETWEEN 10 AND 20 AND title NOT LIKE 'A%';

select a.last || ', ' || coalesce(a.first, '?') as "full name", count(*) titles,
       case when max(b.price) > 20 then 'dear' else 'cheap' end
from authors a left outer join books b on b.author = a.key
where a.key in (select author from books) /* leaves out the unpublished */
group by a.key, a.first, a.last
having count(*) >= 1
order by titles desc, a.first nulls last
limit 10;

DELETE FROM authors WHERE NOT EXISTS (SELECT * FROM books WHERE books.author = authors.key);
