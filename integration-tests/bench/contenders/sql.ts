export const READ = 'select id, balance from accounts where id in ($1, $2)'
export const LOCK = `${READ} order by id for no key update`
export const WRITE = 'update accounts set balance = $1 where id = $2'
