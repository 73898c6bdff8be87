export const LOCK = 'select id, balance from accounts where id in (?, ?) order by id for update'
export const WRITE = 'update accounts set balance = ? where id = ?'
