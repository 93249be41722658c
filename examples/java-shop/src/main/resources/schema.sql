create table stock (sku varchar(20) primary key, quantity int not null check (quantity >= 0));
create table attempts (email varchar(200) not null, sku varchar(20) not null);
