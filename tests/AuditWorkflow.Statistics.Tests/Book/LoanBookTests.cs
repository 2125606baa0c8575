using static AuditWorkflow.Statistics.Tests.Audits;

namespace AuditWorkflow.Statistics.Tests;

public class LoanBookTests
{
    private static readonly Loan[] Loans = [.. Branch("A", 2), new("repaid", "B", "O", 0, 0), new("overpaid", "A", "O", -5, 90)];

    [Fact]
    public void Loans_with_no_positive_balance_are_set_aside()
    {
        var book = new LoanBook(Loans);

        Assert.Equal(["overpaid", "repaid"], book.SetAside.Select(loan => loan.Id));
        Assert.Equal((200m, true, false), (book.Balance, book.IsSetAside("repaid"), book.IsSetAside("A0000")));
        Assert.Equal<Scope>([Scope.Portfolio, new("A", null), new("A", "Officer")], book.Scopes);
    }

    [Theory]
    [InlineData("repaid")]
    [InlineData("unknown")]
    public void A_loan_that_is_not_under_audit_takes_no_finding(string id) =>
        Assert.Contains(id, Assert.Throws<ArgumentException>(() => Start(Loans, AllDrawn).Record(id, Current)).Message);

    [Fact]
    public void A_repeated_id_is_named() =>
        Assert.Contains("A0001", Assert.Throws<ArgumentException>(() => new LoanBook([.. Loans, Loans[1]])).Message);

    [Fact]
    public void A_book_with_nothing_to_audit_is_refused() => Assert.Throws<ArgumentException>(() => new LoanBook(Loans[2..]));
}
