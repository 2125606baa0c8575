using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace AuditWorkflow.Host.Tests.Pages;

[Collection(nameof(Chromium))]
public class OpenIdTests(Site site, Chromium chromium)
{
    [Theory]
    [InlineData("Field@example.org", true, true, "Sign out field-1")]
    [InlineData("field@example.org", false, true, "you are not a user here")]
    [InlineData("other@example.org", true, true, "you are not a user here")]
    [InlineData("field@example.org", true, false, "did not work")]
    public async Task Only_a_verified_address_of_a_known_user_signs_in(string email, bool verified, bool rightAudience, string shown)
    {
        using var key = RSA.Create();
        await using Receiver provider = await Receiver.StartAsync();
        provider.Answer = Provider(provider.Url, new RsaSecurityKey(key) { KeyId = "test" }, new()
        {
            ["sub"] = "someone",
            ["aud"] = rightAudience ? "audits" : "another-program",
            ["email"] = email,
            ["email_verified"] = verified,
        });
        await using TestServer server = await site.NewServerAsync(
            ("oidc_authority", provider.Url), ("oidc_client_id", "audits"), ("oidc_client_secret", "secret"));
        await server.Admin.AddUserAsync("field-1", externalId: "field@example.org");
        await using Tab tab = await chromium.OpenAsync(server.Admin with { Token = null }, "");

        await tab.FollowAsync("Sign in through your organisation");

        await tab.ShowsAsync(shown);
        Assert.Contains("code_verifier=", provider.Requests.Single(request => request.Path == "/token").Body, StringComparison.Ordinal);
    }

    /// <summary>An OpenID provider that signs everyone in at once, with these claims.</summary>
    private static RequestDelegate Provider(string issuer, RsaSecurityKey key, Dictionary<string, object> claims) => http =>
    {
        Task Authorize()
        {
            claims["nonce"] = $"{http.Request.Query["nonce"]}";
            http.Response.Redirect($"{http.Request.Query["redirect_uri"]}?code=granted&state={http.Request.Query["state"]}");
            return Task.CompletedTask;
        }

        string IdToken() => new JsonWebTokenHandler().CreateToken(
            new SecurityTokenDescriptor { Issuer = issuer, Claims = claims, SigningCredentials = new(key, SecurityAlgorithms.RsaSha256) });

        JsonWebKey published = JsonWebKeyConverter.ConvertFromRSASecurityKey(key);
        return http.Request.Path.Value switch
        {
            "/authorize" => Authorize(),
            "/keys" => http.Response.WriteAsJsonAsync(
                new { keys = new[] { new { published.Kty, published.Kid, published.N, published.E } } }),
            "/token" => http.Response.WriteAsJsonAsync(new { id_token = IdToken(), access_token = "unused", token_type = "Bearer" }),
            _ => http.Response.WriteAsJsonAsync(
                new
                {
                    issuer,
                    authorization_endpoint = $"{issuer}/authorize",
                    token_endpoint = $"{issuer}/token",
                    jwks_uri = $"{issuer}/keys",
                }),
        };
    };
}
