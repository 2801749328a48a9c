package org.uwram.regex.automata;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The memory that all expressions share for their tables. When it runs out, it goes round the holders and takes the
 * tables of each that has not been used since the last round.
 */
public final class Budget {
    public static final Budget SHARED = new Budget(Math.max(1, Long.getLong("uwram.regex.tables.mb", 32)) << 20);

    /** Something that holds tables which it could build again. */
    public interface Holder {
        /** Drops them and returns true, unless they are in use or have been since the last call. */
        boolean evictIfIdle();
    }

    /** What one holder has taken. It does not keep the holder alive. */
    public final class Account {
        private final WeakReference<Holder> holder;
        private long bytes;

        private Account(Holder holder) {
            this.holder = new WeakReference<>(holder);
        }

        /** Counts memory that the holder has taken, or if negative given up. Returns whether the budget still holds. */
        public boolean add(long more) {
            synchronized (Budget.this) {
                bytes += more;
                used += more;
                return more <= 0 || makeRoom();
            }
        }
    }

    private final Deque<Account> accounts = new ArrayDeque<>();
    private volatile long limit;
    private long used;

    public Budget(long limit) {
        this.limit = limit;
    }

    public synchronized Account open(Holder holder) {
        Account account = new Account(holder);
        accounts.add(account);
        return account;
    }

    public long limit() {
        return limit;
    }

    public synchronized void raiseTo(long bytes) {
        limit = Math.max(limit, bytes);
    }

    public synchronized long used() {
        return used;
    }

    /** The first round may only clear each holder's note of recent use, so there can be two. */
    private boolean makeRoom() {
        for (int left = 2 * accounts.size(); used > limit && left > 0 && !accounts.isEmpty(); left--) {
            Account account = accounts.remove();
            Holder holder = account.holder.get();
            if (holder == null || holder.evictIfIdle()) {
                used -= account.bytes;
            } else {
                accounts.add(account);
            }
        }
        return used <= limit;
    }
}
