/**
 * Balances the estimates of an account, checks and rounds the result, and explains why each figure moved. Internal.
 */
@NullMarked
package org.graunt.account.balance;

import org.jspecify.annotations.NullMarked;
